import { IconPicker } from "demo-icons/picker";
import { iconNames } from "demo-icons/subsets/project";
import { useEffect, useRef, useState, type FormEvent, type ReactElement } from "react";
import type { Project } from "../../server/project-store.js";

interface IconDialogProps {
  project: Project;
  /** The version of the contract that the backend validates against. */
  version: string;
  /** Resolves to the backend's objection, if it has one. */
  onSave: (icon: string | null) => Promise<string | undefined>;
  onClose: () => void;
}

export function IconDialog({ project, version, onSave, onClose }: IconDialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const [icon, setIcon] = useState(project.icon);
  const [error, setError] = useState<string>();
  useEffect(() => dialog.current?.showModal(), []);

  async function save(event: FormEvent): Promise<void> {
    event.preventDefault();
    const objection = await onSave(icon);
    setError(objection);
    if (!objection) dialog.current?.close();
  }

  return (
    <dialog
      ref={dialog}
      className="card icon-dialog"
      aria-labelledby="dialog-title"
      onClose={onClose}
    >
      <form onSubmit={save}>
        <h2 id="dialog-title">Icon of {project.title}</h2>
        <IconPicker
          aria-labelledby="dialog-title"
          names={iconNames}
          version={version}
          value={icon}
          onChange={setIcon}
        />
        {error && (
          <p className="alert" data-tone="danger" role="alert">
            {error}
          </p>
        )}
        <div className="dialog-actions">
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button className="button primary">Save</button>
        </div>
      </form>
    </dialog>
  );
}
