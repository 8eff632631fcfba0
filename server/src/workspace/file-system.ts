/** The disk as the workspace sees it. Nothing here throws: what cannot be read is not there. */
export interface FileSystem {
  read(path: string): Uint8Array | undefined;
  list(folder: string): readonly FolderEntry[];
  /** A value that changes whenever the file does, or the folder's list of names. */
  stamp(path: string): string | undefined;
}

export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
}
