// A browser that translates a page replaces its text nodes, or merges them. lit-html relies on them
// in two places, which this mends. parts.ts explains the members' names.
import { _$LH, nothing, type ChildPart } from 'lit-html';
import { getCommittedValue, isPrimitive, setCommittedValue } from 'lit-html/directive-helpers.js';

type Method = (this: ChildPart & Record<string, unknown>, value: unknown, owner?: unknown) => void;

const TEXT_NODE = 3;

export function surviveTranslation(): void {
  const { I, _ChildPart } = _$LH as unknown as Record<
    string,
    { prototype: Record<string, Method> }
  >;
  const methods = (I ?? _ChildPart)!.prototype;
  const [set, commit, endField] = I
    ? (['_$AI', '_', '_$AB'] as const)
    : (['_$setValue', '_commitText', '_$endNode'] as const);
  const [setValue, commitText] = [methods[set]!, methods[commit]!];

  // In `${count} items` the part ends at the static text, and would lose its place without it.
  methods[set] = function (value, owner) {
    const end = this.endNode as ChildNode | null;
    if (end?.nodeType === TEXT_NODE) end.before((this[endField] = document.createComment('')));
    setValue.call(this, value, owner);
  };

  // A part that believes it is empty replaces whatever has taken the place of its text.
  methods[commit] = function (value) {
    const hasText = this.startNode!.nextSibling?.nodeType === TEXT_NODE;
    if (!hasText && isPrimitive(getCommittedValue(this))) setCommittedValue(this, nothing);
    commitText.call(this, value);
  };
}
