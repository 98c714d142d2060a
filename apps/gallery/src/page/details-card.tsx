import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { UiIcon } from "../shell/ui-icon.js";
import "./icon-details.css";

interface DetailsCardProps {
  title: string;
  /** Absent while the card only previews the first result. */
  onClose: (() => void) | undefined;
  children: ReactNode;
}

/** Stands beside the grid on a wide screen. On a phone it is a sheet, which can be closed. */
export function DetailsCard({ title, onClose, children }: DetailsCardProps): ReactElement {
  const card = useRef<HTMLElement>(null);
  const closeButton = useRef<HTMLButtonElement>(null);
  const isChosen = onClose !== undefined;
  useEffect(() => void card.current?.scrollTo(0, 0), [title, isChosen]);

  useEffect(() => {
    // Only the sheet shows the button. Beside the grid, the details stay with the focused icon.
    function closeSheet({ key }: KeyboardEvent): void {
      if (key === "Escape" && closeButton.current?.offsetWidth) closeButton.current.click();
    }
    addEventListener("keydown", closeSheet);
    return () => removeEventListener("keydown", closeSheet);
  }, []);

  return (
    <section ref={card} className="card details" aria-label="Icon details" data-chosen={isChosen}>
      <div className="details-title">
        <h2>{title}</h2>
        {onClose && (
          <button
            ref={closeButton}
            className="button icon-only"
            aria-label="Close details"
            onClick={onClose}
          >
            <UiIcon name="close" size="sm" />
          </button>
        )}
      </div>
      {children}
    </section>
  );
}
