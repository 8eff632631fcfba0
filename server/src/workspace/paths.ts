// Arithmetic on absolute paths in either POSIX or Windows spelling. The core cannot ask `node:path` which one is in
// use, so each path's own beginning tells.

/** Whether `path` is really the URI of a document with no file, such as `untitled:Untitled-1`. */
export function isFileless(path: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(path);
}

/** The last part of `path`. */
export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf(separatorOf(path)) + 1);
}

/** The folder that holds `path`. A root has none, nor has a document with no file. */
export function folderOf(path: string): string | undefined {
  const separator = separatorOf(path);
  const last = path.lastIndexOf(separator);
  if (isFileless(path) || last < 0 || last === path.length - 1) return undefined;
  const isRoot = last === path.indexOf(separator);
  return path.slice(0, isRoot ? last + 1 : last);
}

export function childPath(folder: string, name: string): string {
  const separator = separatorOf(folder);
  return folder.endsWith(separator) ? folder + name : folder + separator + name;
}

/** The way from `folder` down to `path`, written with `/`, if `path` is inside it. */
export function pathWithin(folder: string, path: string): string | undefined {
  const prefix = childPath(folder, '');
  return path.startsWith(prefix) ? path.slice(prefix.length).replaceAll(separatorOf(folder), '/') : undefined;
}

export function isSubxPath(path: string): boolean {
  return /\.subx$/i.test(path);
}

function separatorOf(path: string): string {
  return /^([a-z]:)?\\/i.test(path) ? '\\' : '/';
}
