// What is said of each kind of name, in a hover and beside a completion.
import type { Analysis } from '../../../mu/check/analysis';
import type { MuSymbol, Occurrence } from '../../../mu/check/symbols';
import type { Primitive } from '../../../mu/primitives/primitive';
import { findPrimitive } from '../../../mu/primitives/table';
import type { Type } from '../../../mu/program/type';
import { writeReagent, writeType } from '../../../mu/program/write-type';
import type { Form, RecipeForm, Site } from '../../../mu/syntax/tree';
import { docComment } from '../../../mu/syntax/walk';
import { plural } from '../../../source/plural';
import { nameOf } from '../../../workspace/paths';
import { type Block, code, type Documentation, prose, rule } from '../../documentation';
import { builtInAbbreviations, builtInTypes, specialMeaning } from '../glossary';
import { headerRole, overloadOf } from '../names';
import { fragmentsOf } from '../navigation';
import { headerText, textIn } from '../outline';
import { isSized, layoutOf, sizeText } from './layout';

/** A symbol, with what one use adds to it. */
export type Subject = Pick<Occurrence, 'symbol' | 'type' | 'container' | 'typeArguments'> & { readonly site?: Site };

const MOST_FRAGMENTS_LISTED = 12;

export function describe(analysis: Analysis, subject: Subject): Documentation {
  const { symbol } = subject;
  switch (symbol.kind) {
    case 'variable':
      return describeVariable(analysis, subject);
    case 'recipe':
      return describeRecipe(analysis, subject);
    case 'primitive': {
      const primitive = findPrimitive(symbol.name);
      return primitive ? describePrimitive(primitive) : [];
    }
    case 'container':
      return describeContainer(analysis, subject);
    case 'abbreviation':
      return describeAbbreviation(analysis, subject);
    case 'built-in-type':
      return [code('mu', symbol.name), ...proseIf(builtInTypes.get(symbol.name))];
    case 'type-ingredient':
      return [code('mu', symbol.name), prose('A type ingredient. It stands for whatever type each use gives it.')];
    case 'field':
    case 'variant':
      return describeElement(analysis, subject);
    case 'label':
      return [code('mu', symbol.name), prose('A label that jumps can go to.')];
    case 'waypoint':
      return describeWaypoint(analysis, symbol);
  }
}

function describePrimitive({ usage, doc, example, synonyms = [] }: Primitive): Documentation {
  const otherNames = synonyms.map((name) => `\`${name}\``).join(', ');
  return [
    code('mu', usage),
    prose(otherNames ? `${doc} Also called ${otherNames}.` : doc),
    ...(example ? [rule, code('mu', example)] : []),
  ];
}

export function commentOn(form: Form): Block[] {
  return proseIf(docComment(form));
}

export function recipeHeader(form: RecipeForm): string {
  return `${form.name.text} ${headerText(form)}`.trimEnd();
}

function describeVariable(analysis: Analysis, { symbol, type, site }: Subject): Documentation {
  const { edition } = analysis.sources;
  const definition = analysis.symbols.definitions(symbol).at(0);
  const role = definition && headerRole(definition);
  const what = role
    ? `${role === 'ingredient' ? 'An ingredient' : 'A product'} of \`${definition.form.name.text}\``
    : 'A variable';
  const special = site && specialMeaning(symbol.name, site.form.kind, edition.year);
  if (!type) return [code('mu', symbol.name), prose(special ?? `${what}, whose type is not known.`)];
  return [
    code('mu', writeReagent(symbol.name, type, edition)),
    prose(`${what}: ${sizeText(type)}.`),
    ...proseIf(special),
  ];
}

function describeRecipe(analysis: Analysis, { symbol, typeArguments, site }: Subject): Documentation {
  const isOwnName = site?.form.kind === 'recipe' && site.start === site.form.name.start;
  const form = isOwnName ? site.form : overloadOf(analysis, symbol)?.form;
  if (form?.kind !== 'recipe') return [];
  const { edition } = analysis.sources;
  const bindings = [...(typeArguments ?? [])].map(([name, type]) => `\`${name}\` is \`${writeType(type, edition)}\``);
  const others = analysis.symbols.overloads(symbol.name).length - 1;
  return [
    code('mu', `${form.keyword.text} ${recipeHeader(form)}`),
    ...proseIf(bindings.length > 0 ? `Here ${bindings.join(', ')}.` : undefined),
    ...commentOn(form),
    ...(others > 0 ? [rule, prose(plural(others, 'other overload'))] : []),
  ];
}

function describeContainer(analysis: Analysis, { symbol, type: given }: Subject): Documentation {
  const { symbols, sources } = analysis;
  const type = given?.kind === 'container' ? given : symbols.typeNamed(symbol.name);
  if (type?.kind !== 'container') return [];
  const form = symbols.definitions(symbol).at(0)?.form;
  return [
    code('mu', `${type.exclusive ? 'exclusive-container' : 'container'} ${writeType(type, sources.edition)}`),
    ...(form ? commentOn(form) : []),
    ...layoutOf(type, sources.edition),
    prose(asSentence(sizeText(type))),
  ];
}

function describeAbbreviation(analysis: Analysis, { symbol }: Subject): Documentation {
  const form = analysis.symbols.definitions(symbol).at(0)?.form;
  const type = analysis.symbols.typeNamed(symbol.name);
  const builtIn = builtInAbbreviations.get(symbol.name);
  const definition = form?.kind === 'abbreviation' ? textIn(form, form.definition) : builtIn?.definition;
  return [
    code('mu', definition ? `type ${symbol.name} = ${definition}` : symbol.name),
    ...(form ? commentOn(form) : proseIf(builtIn?.meaning)),
    ...(type?.kind === 'container' ? layoutOf(type, analysis.sources.edition) : []),
    ...(form && type ? [prose(asSentence(sizeText(type)))] : []),
  ];
}

function describeElement(analysis: Analysis, subject: Subject): Documentation {
  const { symbol, type: given, container = analysis.symbols.typeNamed(symbol.owner) } = subject;
  const { kind, name } = symbol;
  const owner = subject.container ? writeType(subject.container, analysis.sources.edition) : symbol.owner;
  const fields = container?.kind === 'container' ? container.fields : [];
  const index = fields.findIndex((field) => field.name === name);
  const type: Type | undefined = given ?? fields[index]?.type;
  if (!type || index < 0) return [];
  const isFixed = fields.slice(0, index).every((field) => isSized(field.type));
  const where = kind === 'variant' ? `, with tag ${index}` : isFixed ? `, at offset ${fields[index].offset}` : '';
  return [
    code('mu', writeReagent(name, type, analysis.sources.edition)),
    prose(`A ${kind} of \`${owner}\`${where}: ${sizeText(type)}.`),
    ...analysis.symbols.definitions(symbol).flatMap((site) => proseIf(commentBeside(site))),
  ];
}

function describeWaypoint(analysis: Analysis, waypoint: MuSymbol): Documentation {
  const hosts = new Set(analysis.symbols.definitions(waypoint).map(({ form }) => `\`${form.name.text}\``));
  const fragments = fragmentsOf(analysis, waypoint);
  const lines = fragments.slice(0, MOST_FRAGMENTS_LISTED).map((site) => {
    const { file, start } = analysis.program.locate(site);
    return `${site.form.keyword.text.padEnd('before'.length)} ${nameOf(file.path)}:${file.positionAt(start).line + 1}`;
  });
  if (fragments.length > lines.length) lines.push(`and ${fragments.length - lines.length} more`);
  const where = hosts.size > 0 ? `A waypoint in ${[...hosts].join(', ')}` : 'A waypoint that no recipe has';
  return [
    code('mu', waypoint.name),
    prose(`${where}, with ${plural(fragments.length, 'fragment')}.`),
    ...(lines.length > 0 ? [code('text', lines.join('\n'))] : []),
  ];
}

function commentBeside({ form, end }: Site): string | undefined {
  const comment = form.comments.find(({ start }) => start >= end);
  const isOnLine = comment && !/[\r\n]/.test(form.source.slice(end, comment.start));
  return isOnLine ? comment.text.replace(/^#+ ?/, '').trimEnd() : undefined;
}

function proseIf(text: string | undefined): Block[] {
  return text ? [prose(text)] : [];
}

function asSentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}
