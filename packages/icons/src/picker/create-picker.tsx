import {
  forwardRef,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ComponentType,
  type KeyboardEvent,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from "react";
import type { CurrentIconName, IconName } from "../../icon-names.generated.js";
import { IconGrid } from "./grid/icon-grid.js";
import { groupChoices } from "./group-choices.js";
import { listChoices, readName } from "./list-choices.js";
import type { IconPickerProps } from "./picker-props.js";
import { searchChoices, type Words } from "./search-choices.js";
import { useFormValue } from "./use-form-value.js";
import { ENGLISH, inWords, labelOf } from "./wording.js";

export interface PictureProps {
  name: CurrentIconName;
  /** The page to take the glyph from, in place of the name's own. */
  page?: number | undefined;
}

/** How a build comes by glyphs and words: a browser fetches them, and a server has them all. */
export interface Supply {
  Picture: ComponentType<PictureProps>;
  /** Gives nothing while the words are on their way. */
  useWords(isWanted: boolean): Words | undefined;
}

export type IconPickerComponent = <Name extends string = IconName>(
  props: IconPickerProps<Name> & RefAttributes<HTMLDivElement>,
) => ReactElement;

/** After the first screen has been drawn, and before most people type. */
const INDEX_DELAY_MS = 500;

export function createPicker({ Picture, useWords }: Supply): IconPickerComponent {
  function IconPicker(props: IconPickerProps<string>, ref: Ref<HTMLDivElement>): ReactElement {
    const { value, defaultValue, onChange, names, version, translations, messages, ...more } =
      props;
    const { name, form, required, disabled, autoFocus, className = "", ...rest } = more;
    const text = { ...ENGLISH, ...messages };
    const searchField = useRef<HTMLInputElement>(null);
    const [query, setQuery] = useState("");
    const [stored, setOwn] = useFormValue({ value, defaultValue }, searchField, setQuery);
    const chosen = readName(stored);

    // By its contents, because an array that is written in the JSX is new in every render.
    const namesKey = names?.join("\n");
    const offer = useMemo(() => listChoices(namesKey?.split("\n"), version), [namesKey, version]);
    const isSearching = query.trim() !== "";
    const words = useWords(isSearching);
    // The index is built once, and not before the first screen.
    const search = useMemo(() => {
      let built: ReturnType<typeof searchChoices> | undefined;
      return (typed: string) => (built ??= searchChoices(offer, words ?? [], translations))(typed);
    }, [offer, words, translations]);
    useEffect(() => {
      const timer = setTimeout(search, INDEX_DELAY_MS, "");
      return () => clearTimeout(timer);
    }, [search]);
    const groups = useMemo(
      () => (isSearching ? [{ names: search(query) }] : groupChoices(offer, !!namesKey)),
      [isSearching, search, query, offer, namesKey],
    );
    const found = groups[0]?.names ?? [];
    const isPending = isSearching && !words;

    function choose(icon?: CurrentIconName): void {
      const spelling = (icon && offer.choices.get(icon)?.spelling) ?? null;
      setOwn(spelling);
      onChange?.(spelling);
    }

    function onSearchKey(event: KeyboardEvent<HTMLInputElement>): void {
      const { key, currentTarget, nativeEvent } = event;
      if (nativeEvent.isComposing || (key !== "ArrowDown" && key !== "Enter")) return;
      // Enter would otherwise submit the form round the picker.
      event.preventDefault();
      if (key === "ArrowDown") {
        const option = isSearching ? "[role=option]" : '[role=option][tabindex="0"]';
        currentTarget.parentElement?.querySelector<HTMLElement>(option)?.focus();
      } else if (isSearching && words && found[0]) choose(found[0]);
    }

    const focusSearch = (): void => searchField.current?.focus();
    const { results } = text;
    return (
      <div role="group" {...rest} ref={ref} className={`ic-picker ${className}`.trim()}>
        <input
          ref={searchField}
          className="ic-picker-search"
          type="search"
          aria-label={text.search}
          placeholder={text.search}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          {...{ form, disabled, autoFocus }}
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            const grid = target.parentElement?.querySelector("[role=listbox]");
            if (grid) grid.scrollTop = 0;
          }}
          onKeyDown={onSearchKey}
        />
        <div className="ic-picker-results" aria-busy={isPending}>
          {found.length > 0 ? (
            <IconGrid
              aria-label={rest["aria-label"] ?? text.icons}
              aria-labelledby={rest["aria-labelledby"]}
              aria-required={required}
              aria-invalid={rest["aria-invalid"]}
              groups={groups}
              heading={(category) => text.categories[category] ?? inWords(category)}
              selected={chosen}
              onChoose={choose}
              onLeave={focusSearch}
              option={(icon) => {
                const label = labelOf(icon, translations);
                const children = <Picture name={icon} page={offer.page} />;
                return { "aria-label": label, title: label, disabled, children };
              }}
            />
          ) : (
            <div className="ic-picker-empty">{!isPending && text.empty}</div>
          )}
        </div>
        <div className="ic-picker-choice">
          {chosen && (
            <Picture
              key={chosen}
              name={chosen}
              page={offer.choices.has(chosen) ? offer.page : undefined}
            />
          )}
          <bdi>{chosen ? labelOf(chosen, translations) : stored || text.none}</bdi>
          {/* Not `disabled` once it has cleared the choice, which would take the focus away. */}
          <button
            type="button"
            disabled={disabled}
            aria-disabled={!stored}
            onClick={() => stored && choose()}
          >
            {text.clear}
          </button>
        </div>
        <div className="ic-picker-hidden" role="status">
          {isSearching &&
            words &&
            (typeof results === "string"
              ? results.replace("{count}", String(found.length))
              : results(found.length))}
        </div>
        {/* Browsers do not validate a hidden field, so a required one is only out of sight. */}
        <input
          className="ic-picker-hidden"
          type={required ? "text" : "hidden"}
          tabIndex={-1}
          aria-hidden
          {...{ name, form, required, disabled }}
          value={stored}
          onChange={() => {}}
          onFocus={focusSearch}
        />
      </div>
    );
  }
  // `forwardRef` loses the type parameter, which ties `onChange` to `names`.
  return forwardRef(IconPicker) as IconPickerComponent;
}
