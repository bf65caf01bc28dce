// This folder holds all that Tagwright knows of lit-html beyond its public API, which is why
// package.json allows one version of it. A private member has one name in lit-html's development
// build and a shorter one in its production build, so both are tried.
import type { ChildPart, Part, RenderOptions, RootPart, TemplateResult } from 'lit-html';

/** What lit-html records of a binding when it parses a template. */
export interface ParsedBinding {
  type: number;
  /** Where its node comes among the template's elements and comments. */
  index: number;
  name?: string;
  /** The static text of an attribute, around its expressions. */
  strings?: string[];
  /** The class of part for an attribute, a property or a listener. */
  ctor?: new (
    element: Node,
    name: string,
    strings: string[],
    parent: Part,
    options: RenderOptions | undefined,
  ) => Part;
}

interface ParsedTemplate {
  el: HTMLTemplateElement;
  parts: ParsedBinding[];
}

interface Internals {
  constructor: new (
    start: Node | null,
    end: Node | null,
    parent: Part | undefined,
    options: RenderOptions | undefined,
  ) => RootPart;
  _$AC?: Internals['_$getTemplate'];
  _$getTemplate(result: TemplateResult): ParsedTemplate;
  _$AI?: Internals['_$setValue'];
  _$setValue(value: unknown, parent: Part, firstIndex: number): void;
}

/** The template as lit-html has parsed it. Any child part can tell. */
export function parseTemplate(anyPart: ChildPart, result: TemplateResult): ParsedTemplate {
  const part = anyPart as unknown as Internals;
  return (part._$AC ?? part._$getTemplate).call(part, result);
}

/** A part between two nodes, with the options of `model`. Without a parent, it is a root. */
export function createChildPart(
  model: ChildPart,
  start: Node,
  end: Node | null,
  parent?: Part,
): RootPart {
  return new (model as unknown as Internals).constructor(start, end, parent, model.options);
}

/**
 * A parent for other parts, with no nodes. Those that are still in a fragment ask it where they will
 * be, and it answers with its start's `parentNode`. So `model` stands in for that node.
 */
export function createRootPart(model: ChildPart): RootPart {
  return createChildPart(model, model as unknown as Node, null);
}

/** An attribute with static text takes all of a template's values, and the index of its first. */
export function setPartValue(target: Part, value: unknown, firstIndex: number): void {
  const part = target as unknown as Internals;
  (part._$AI ?? part._$setValue).call(part, value, target, firstIndex);
}
