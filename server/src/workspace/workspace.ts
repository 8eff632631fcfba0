import { decode } from '../source/decode';
import { SourceFile } from '../source/source-file';
import { DiskCache } from './disk-cache';
import type { FileSystem, FolderEntry } from './file-system';
import { childPath, folderOf, isFileless, pathWithin } from './paths';
import { defaultSettings, type Settings } from './settings';

export interface WorkspaceFolder {
  readonly path: string;
  readonly settings: Settings;
}

export interface Configuration {
  readonly folders: readonly WorkspaceFolder[];
  /** For files outside every folder. */
  readonly settings: Settings;
}

export interface OpenDocument {
  readonly path: string;
  readonly text: string;
  /** The editor's word for its language, which is all that tells it when the name does not. */
  readonly languageId?: string;
}

/** What another thread or process needs, beside the disk, to see the same files. */
export interface WorkspaceSnapshot {
  readonly configuration: Configuration;
  readonly documents: readonly OpenDocument[];
}

/**
 * The files as the user sees them: open documents over the disk. All paths are absolute.
 *
 * A file stays the same object until it changes, so a cache can be a `WeakMap` keyed by it, and nothing needs to be
 * told of an edit. For whatever depends on many files, compare `revision`.
 */
export class Workspace {
  private currentRevision = 0;
  private currentConfiguration: Configuration = { folders: [], settings: defaultSettings };
  private readonly documents = new Map<string, { readonly file: SourceFile; readonly languageId?: string }>();
  private readonly saved: DiskCache<SourceFile | undefined>;
  private readonly listings: DiskCache<readonly FolderEntry[]>;
  private readonly listeners: (() => void)[] = [];

  constructor(
    disk: FileSystem,
    /** Where Mu's bundled library is. */
    readonly libraryFolder: string,
  ) {
    this.listings = new DiskCache(disk, (folder) => disk.list(folder));
    this.saved = new DiskCache(disk, (path) => {
      const bytes = disk.read(path);
      return bytes && new SourceFile(path, decode(bytes));
    });
  }

  /** Grows with every change to a file, a listing or the settings. */
  get revision(): number {
    return this.currentRevision;
  }

  get configuration(): Configuration {
    return this.currentConfiguration;
  }

  get openFiles(): readonly SourceFile[] {
    return [...this.documents.values()].map(({ file }) => file);
  }

  file(path: string): SourceFile | undefined {
    return this.documents.get(path)?.file ?? (isFileless(path) ? undefined : this.saved.get(path));
  }

  languageIdOf(path: string): string | undefined {
    return this.documents.get(path)?.languageId;
  }

  /** The paths of the files directly in `folder`, sorted, with open documents that are not on disk. */
  filesIn(folder: string): readonly string[] {
    const open = [...this.documents.keys()].filter((path) => folderOf(path) === folder);
    return [...new Set([...this.entriesIn(folder, 'file'), ...open])].sort();
  }

  foldersIn(folder: string): readonly string[] {
    return this.entriesIn(folder, 'folder').sort();
  }

  isInLibrary(path: string): boolean {
    return pathWithin(this.libraryFolder, path) !== undefined;
  }

  /** The innermost workspace folder that holds `path`. */
  folderHolding(path: string): WorkspaceFolder | undefined {
    const holders = this.configuration.folders.filter((folder) => pathWithin(folder.path, path) !== undefined);
    return holders.sort((a, b) => b.path.length - a.path.length)[0];
  }

  settingsFor(path: string): Settings {
    return (this.folderHolding(path) ?? this.configuration).settings;
  }

  /** Opens a document, or gives an open one its new text. */
  open({ path, text, languageId = this.languageIdOf(path) }: OpenDocument): void {
    const known = this.file(path);
    this.documents.set(path, { file: known?.text === text ? known : new SourceFile(path, text), languageId });
    this.changed();
  }

  close(path: string): void {
    this.documents.delete(path);
    this.saved.forget(path);
    this.changed();
  }

  configure(configuration: Configuration): void {
    this.currentConfiguration = configuration;
    this.changed();
  }

  /** Looks at the disk again. `touched` names files known to have changed, since a stamp can be too coarse to tell. */
  refresh(touched: readonly string[] = []): void {
    const forgotten = [
      ...touched.flatMap((path) => [this.saved.forget(path), this.listings.forget(folderOf(path) ?? path)]),
      this.saved.forgetStale(),
      this.listings.forgetStale(),
    ];
    if (forgotten.includes(true)) this.changed();
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  snapshot(): WorkspaceSnapshot {
    const documents = [...this.documents].map(([path, { file, languageId }]) => ({
      path,
      text: file.text,
      languageId,
    }));
    return { configuration: this.configuration, documents };
  }

  /** Becomes what `snapshot` describes. Files that are the same stay the same objects. */
  restore({ configuration, documents }: WorkspaceSnapshot): void {
    const wanted = new Set(documents.map(({ path }) => path));
    for (const path of this.documents.keys()) if (!wanted.has(path)) this.close(path);
    this.refresh();
    this.configure(configuration);
    for (const document of documents) this.open(document);
  }

  private entriesIn(folder: string, kind: FolderEntry['kind']): string[] {
    return this.listings.get(folder).flatMap((entry) => (entry.kind === kind ? [childPath(folder, entry.name)] : []));
  }

  private changed(): void {
    this.currentRevision++;
    for (const listener of this.listeners) listener();
  }
}
