import { useEffect, type ReactElement } from "react";

const VISIBLE_MS = 6000;

export interface Notice {
  text: string;
}

interface ToastProps {
  notice: Notice | undefined;
  onChange: (notice: undefined) => void;
}

/** The live region is always there: screen readers miss one that arrives with its text. */
export function Toast({ notice, onChange }: ToastProps): ReactElement {
  useEffect(() => {
    if (!notice) return;
    const timer = setTimeout(() => onChange(undefined), VISIBLE_MS);
    return () => clearTimeout(timer);
  }, [notice, onChange]);

  return (
    <div className="toast" role="status" aria-label="Notice">
      {notice && <p key={notice.text}>{notice.text}</p>}
    </div>
  );
}
