import { Component, type ReactElement } from "react";
import { ScopedGlyph, type ScopedGlyphProps } from "./glyph-content.js";

const taken = new Set<number>();

/**
 * Once mounted, scopes a glyph's ids by the lowest number that no other glyph holds. React's ids
 * count every earlier render, so a snapshot with them would depend on the tests that ran before.
 *
 * A class, because React 18 warns of `useLayoutEffect` on servers, and `useEffect` can fire after
 * a test's `act` has ended.
 */
export class NumberedGlyph extends Component<ScopedGlyphProps, Pick<ScopedGlyphProps, "scope">> {
  override state = { scope: undefined };
  private held = 0;

  override componentDidMount(): void {
    this.held = 0;
    while (taken.has(this.held)) this.held++;
    taken.add(this.held);
    this.setState({ scope: this.held });
  }

  override componentWillUnmount(): void {
    taken.delete(this.held);
    // Also called when Suspense or Activity only hides the glyph, whose ids then stay in the page.
    this.setState({ scope: undefined });
  }

  override render(): ReactElement {
    return <ScopedGlyph {...this.props} scope={this.state.scope} />;
  }
}
