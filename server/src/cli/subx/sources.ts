import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { disk } from '../../host/disk';
import { decode } from '../../source/decode';
import { SourceFile } from '../../source/source-file';
import type { Image } from '../../subx/translate/image';
import type { Translation } from '../../subx/translate/translate';
import { Refusal, WrongCall } from '../failure';

function readSource(path: string): SourceFile {
  if (statSync(path).isDirectory()) throw new WrongCall(`${path}: this is a folder; name the files in it`);
  const bytes = disk.read(path);
  if (!bytes) throw new WrongCall(`${path}: cannot be read as a file`);
  return new SourceFile(resolve(path), decode(bytes));
}

/** Translates exactly `paths`. */
export function buildOrRefuse(paths: readonly string[], translator: (files: SourceFile[]) => Translation): Image {
  const { image, diagnostics } = translator(paths.map(readSource));
  if (!image) throw new Refusal(diagnostics);
  return image;
}
