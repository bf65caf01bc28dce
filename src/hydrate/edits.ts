// What the user entered before the scripts came is hidden from them while they hydrate, and is then
// replayed. So bindings, tags and forms all start from the server's values, and hear of the edits
// in the way that they hear of any other.
import { hasFocus, isControl, isEdited, type Control } from './controls.js';
import { awaitsHydration, hydrateAround } from './deferral.js';
import { hold, type HeldEdit } from './held-edit.js';
import { NATIVE_SLOT } from './natives.js';
import { passFocus, passOn, track } from './successors.js';

/** Whether a control had been edited when it was first seen. After that, scripts write to it too. */
const wasEdited = new WeakMap<Control, boolean>();

interface Holding {
  /** Missing for a control that only has focus. */
  edit: HeldEdit | undefined;
  /** Whether scripts have yet to hear of the edit. */
  isNews: boolean;
  hadFocus: boolean;
  /** Gives the control, or the one that has taken its place. */
  find(): Element | undefined;
}

const held = new Map<Control, Holding>();

/** `isUntouched` says that no script has written to the control, so that any change is the user's. */
function* controlsIn(
  nodes: Iterable<Node>,
  isUntouched: boolean,
): Generator<[control: Control, isUntouched: boolean]> {
  for (const node of nodes) {
    if (!(node instanceof Element)) continue;
    for (const element of [node, ...Element.prototype.querySelectorAll.call(node, '*')]) {
      // The tag around it takes its edit over.
      if (element.slot === NATIVE_SLOT) continue;
      if (isControl(element)) yield [element, isUntouched];
      else if (element.shadowRoot)
        yield* controlsIn(element.shadowRoot.childNodes, isUntouched && awaitsHydration(element));
    }
  }
}

function replay(): void {
  for (const [control, { find }] of held) {
    try {
      hydrateAround(control);
      hydrateAround(find() ?? control);
    } catch (error) {
      reportError(error);
    }
  }
  const holdings = [...held];
  held.clear();
  for (const [control, { edit, isNews, hadFocus, find }] of holdings) {
    const present = find();
    if (present === control) edit?.replay(isNews);
    else edit?.restore();
    if (!present || present === control) continue;
    if (edit) passOn(control, present as Control);
    if (hadFocus) passFocus(control, present);
  }
}

function holdAll(nodes: Iterable<Node>, areUntouched: boolean): void {
  const news: HeldEdit[] = [];
  for (const [control, isUntouched] of controlsIn(nodes, areUntouched)) {
    const isNews = isUntouched && !wasEdited.has(control);
    if (isNews) wasEdited.set(control, isEdited(control));
    const hadFocus = hasFocus(control);
    // A form that is defined first has held its field's focus, but could not tell of an edit yet.
    if ((held.has(control) && !isNews) || !(wasEdited.get(control) || hadFocus)) continue;
    if (!held.size) queueMicrotask(replay);
    const edit = wasEdited.get(control) ? hold(control) : undefined;
    held.set(control, { edit, isNews, hadFocus, find: track(control) });
    if (edit && isNews) news.push(edit);
  }
  for (const edit of news) edit.rewind();
}

/** Holds the edits in nodes that are about to hydrate, and replays them in a microtask. */
export function holdEdits(nodes: Iterable<Node>): void {
  holdAll(nodes, true);
}

/** Guards edits that have been replayed from a tag that was defined later, such as their form. */
export function guardEdits(nodes: Iterable<Node>): void {
  holdAll(nodes, false);
}

/** Gives back the edits in nodes that have turned out not to hydrate yet. */
export function postponeEdits(nodes: Iterable<Node>): void {
  for (const [control] of controlsIn(nodes, false)) {
    held.get(control)?.edit?.restore();
    held.delete(control);
    wasEdited.delete(control);
  }
}
