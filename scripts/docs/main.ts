// Rewrites the reference pages under docs/ from the tables that the product itself reads.
import { writeFileSync } from 'node:fs';
import { generatedPages } from './pages';

async function main(): Promise<void> {
  for (const { path, text } of await generatedPages()) writeFileSync(path, text);
}

void main();
