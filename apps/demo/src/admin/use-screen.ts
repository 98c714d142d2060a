import { useCallback, useEffect, useRef, useState } from "react";
import { loadScreen, type LoadedScreen, type LoadFailure } from "./load-screen.js";

interface ScreenState {
  /** The last good screen, which stays up while the file is broken. */
  loaded?: LoadedScreen;
  failure?: LoadFailure;
}

/** `reload` resolves to whether it brought a new screen. */
export function useScreen(): ScreenState & { reload: () => Promise<boolean> } {
  const [state, setState] = useState<ScreenState>({});
  const latestRequest = useRef(0);

  const reload = useCallback(async () => {
    const request = ++latestRequest.current;
    const result = await loadScreen();
    if (request !== latestRequest.current) return false;
    setState(({ loaded }) =>
      "error" in result ? { loaded, failure: result } : { loaded: result },
    );
    return !("error" in result);
  }, []);

  useEffect(() => void reload(), [reload]);
  return { ...state, reload };
}
