// What the panel and its webview say to each other.
import type { Picture, SourceLine, Watch } from '../../../server/src/debug/mu/inspector/picture';

export type ToWebview =
  | { readonly kind: 'picture'; readonly picture: Picture; readonly run: string }
  /** Why the last picture, if there is one, is out of date. */
  | { readonly kind: 'notice'; readonly text: string }
  /** The names of the memory breakpoints that are set. */
  | { readonly kind: 'watching'; readonly names: readonly string[] };

export type FromWebview =
  | { readonly kind: 'ready' }
  | { readonly kind: 'select'; readonly location: number | undefined }
  | { readonly kind: 'toggle-watch'; readonly name: Watch['name'] }
  | { readonly kind: 'find-last-write'; readonly location: number }
  | { readonly kind: 'reveal'; readonly line: SourceLine };
