/** About that of WebKit's window, which cannot be resized without a window manager. */
export const VIEWPORT = { width: 1024, height: 720 };

/** The little that all three engines' protocols have in common. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  /** Evaluates an expression that gives a string, or a promise of one. */
  run(expression: string): Promise<string>;
  /** A PNG of the viewport. */
  screenshot(): Promise<Uint8Array>;
  /** Presses and releases a key, named as `KeyboardEvent.key` names it. */
  press(key: string): Promise<unknown>;
  mouse: {
    move(x: number, y: number): Promise<unknown>;
    down(): Promise<unknown>;
    up(): Promise<unknown>;
  };
}

/** A running browser with one tab. */
export interface Session {
  tab: Tab;
  close(): Promise<void>;
}

export interface LaunchOptions {
  /** As in a high-contrast theme. WebKit has no such mode. */
  forcedColors?: boolean;
  /** Makes Chromium remember a failed `import()`, as it did before version 156. */
  remembersFailures?: boolean;
}

export interface Engine {
  /** Installs the browser if it can. Returns what to do about it if it is still missing. */
  install(): string | undefined;
  launch(options?: LaunchOptions): Promise<Session>;
}
