import { Icon } from "@icon-contract/icons";
import { useEffect, useRef, type ReactElement, type RefObject } from "react";
import type { LoadedScreen, LoadFailure } from "./load-screen.js";

/** In a narrow window, the button that reads the file again is a long way below the message. */
function useInView(reading: object): RefObject<HTMLDivElement | null> {
  const message = useRef<HTMLDivElement>(null);
  useEffect(() => void message.current?.scrollIntoView({ block: "nearest" }), [reading]);
  return message;
}

interface LoadErrorProps {
  failure: LoadFailure;
  onRetry: () => void;
}

export function LoadError({ failure, onRetry }: LoadErrorProps): ReactElement {
  return (
    <div ref={useInView(failure)} className="alert" data-tone="danger" role="alert">
      <Icon name="error" size="md" tone="danger" variant="filled" />
      <div>
        <h2>Could not read {failure.file ?? "the screen's data"}</h2>
        <p>{failure.error}</p>
        <button className="button" onClick={onRetry}>
          Try again
        </button>
      </div>
    </div>
  );
}

export function FieldWarning({ loaded }: { loaded: LoadedScreen }): ReactElement {
  return (
    <div ref={useInView(loaded)} className="alert" data-tone="warning" role="alert">
      <div>
        <h2>Part of {loaded.file} was left out</h2>
        <p>{loaded.warning}</p>
      </div>
    </div>
  );
}
