import { Component, type ReactElement } from "react";
import { ScopedGlyph, type ScopedGlyphProps } from "./glyph-content.js";

// On the global object, so that two copies of the package never hand out the same number.
const TAKEN = Symbol.for("icon-contract.numbers");
const registry: typeof globalThis & { [TAKEN]?: Set<number> } = globalThis;
const taken = (registry[TAKEN] ??= new Set());

/**
 * Once mounted, scopes a glyph's ids by the lowest number that no other glyph holds. Fresh ids
 * count every earlier render, so a snapshot with them would depend on the tests that ran before.
 *
 * A class, because React 18 warns of `useLayoutEffect` on servers, and `useEffect` can fire after
 * a test's `act` has ended.
 */
export class NumberedGlyph extends Component<ScopedGlyphProps, Pick<ScopedGlyphProps, "idPrefix">> {
  override state = { idPrefix: undefined };
  private held = 0;

  override componentDidMount(): void {
    this.held = 0;
    while (taken.has(this.held)) this.held++;
    taken.add(this.held);
    this.setState({ idPrefix: `ic-${this.props.name}-${this.held}-` });
  }

  override componentWillUnmount(): void {
    taken.delete(this.held);
    // Also called when Suspense or Activity only hides the glyph, whose ids then stay in the page.
    this.setState({ idPrefix: undefined });
  }

  override render(): ReactElement {
    return <ScopedGlyph {...this.props} idPrefix={this.state.idPrefix} />;
  }
}
