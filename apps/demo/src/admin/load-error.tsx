import { Icon } from "@icon-contract/icons";
import type { ReactElement } from "react";
import type { LoadFailure } from "./load-screen.js";

interface LoadErrorProps {
  failure: LoadFailure;
  onRetry: () => void;
}

export function LoadError({ failure, onRetry }: LoadErrorProps): ReactElement {
  return (
    <div className="alert" data-tone="danger" role="alert">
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
