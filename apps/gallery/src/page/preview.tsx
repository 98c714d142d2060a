import { Icon, type IconName, type IconTone } from "#contract";
import { useRef, type ReactElement } from "react";
import { downloadText } from "../shell/download-text.js";
import { UiIcon } from "../shell/ui-icon.js";
import { svgFile } from "./svg-file.js";

export type CopyHandler = (text: string, description: string) => void;

interface PreviewProps {
  name: IconName;
  variant: "regular" | "filled";
  /** A size that has a drawing of its own. Without one, this is the name's main drawing. */
  size?: number | undefined;
  tone: IconTone;
  onCopy: CopyHandler;
}

/** A size that is not in pixels, for which `<Icon>` takes the main drawing. */
const MAIN_SIZE = "3em";

/** One drawing, with its file to copy or download. */
export function Preview({ name, variant, size, tone, onCopy }: PreviewProps): ReactElement {
  const drawn = useRef<SVGSVGElement>(null);
  const text = (): string => (drawn.current ? svgFile(drawn.current, size) : "");
  const drawing = size ? `${variant} ${size} px` : variant;
  const fileName = [name, size, variant === "filled" && variant].filter(Boolean).join("-");

  return (
    <figure>
      <Icon ref={drawn} name={name} size={size ?? MAIN_SIZE} {...{ variant, tone }} />
      <figcaption>
        {variant === "filled" ? "Filled" : "Regular"}
        {size && `, ${size} px`}
        <span className="with-icon">
          <button
            className="button icon-only"
            aria-label={`Copy the ${drawing} SVG`}
            title="Copy the SVG"
            onClick={() => onCopy(text(), `the ${drawing} SVG`)}
          >
            <UiIcon name="copy" size={18} variant="auto" />
          </button>
          <button
            className="button icon-only"
            aria-label={`Download the ${drawing} SVG`}
            title="Download the SVG"
            onClick={() => downloadText(`${fileName}.svg`, "image/svg+xml", text())}
          >
            <UiIcon name="download" size={18} variant="auto" />
          </button>
        </span>
      </figcaption>
    </figure>
  );
}
