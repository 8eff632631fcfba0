import assert from 'node:assert/strict';
import { codeBlock, escapeMarkdown, inlineCode } from '../../src/source/markdown';

describe("a user's text in Markdown", () => {
  it('makes no link, image, HTML, list or heading', () => {
    assert.equal(escapeMarkdown('![a](command:x) <b> &lt;'), '!\\[a\\](command:x) \\<b\\> \\&lt;');
    assert.equal(escapeMarkdown('# a\n- b\n1. c'), '\\# a\n\\- b\n1\\. c');
    assert.equal(escapeMarkdown('https://a.example www.a.example'), 'https\\://a.example www\\.a.example');
  });

  it('cannot close the code that holds it', () => {
    assert.equal(inlineCode('`a``\nb'), '``` `a`` b ```');
    assert.equal(codeBlock('```\n[a](b)', 'mu'), '````mu\n```\n[a](b)\n````');
  });
});
