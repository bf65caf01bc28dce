import type { Scale } from './scale.js';

/** What a drag needs of its slider. */
export interface Draggable {
  scale(): Scale;
  values(): number[];
  /** The thumb with this index is now in the user's hand. */
  grab(thumb: number): void;
  move(thumb: number, value: number): void;
  /** The drag has ended on other values than it began with. */
  drop(): void;
}

interface Gesture {
  readonly pointerId: number;
  readonly startValues: number[];
  /** Where a thumb was taken hold of. On the bare track there is none, and the thumb jumps. */
  readonly grip: number | undefined;
  /** Unknown while it could be either of two thumbs that cover each other. */
  thumb: number | undefined;
  /** Where a finger came down, for as long as it may mean to scroll the page. */
  touch: { x: number; y: number } | undefined;
}

/** Thumbs nearer than this many pixels cannot be told apart by aiming. */
const OVERLAP = 8;

/** Moves thumbs by mouse, pen and touch. It listens on the element around the track. */
export class ThumbDrag {
  readonly #slider: Draggable;
  #gesture: Gesture | undefined;

  constructor(slider: Draggable) {
    this.#slider = slider;
  }

  readonly start = (event: PointerEvent): void => {
    if (event.button !== 0 || !event.isPrimary) return;
    const startValues = this.#slider.values();
    const [low, high = Infinity] = startValues.map((value) =>
      this.#slider.scale().fractionOf(value),
    ) as [number, number?];
    const pointer = fractionAt(event);
    const nearest = pointer > (low + high) / 2 ? 1 : 0;
    const isOnThumb = (event.target as Element).matches('[part~=thumb]');
    const isOnBoth = isOnThumb && (high - low) * pathOf(event).clientWidth < OVERLAP;
    this.#gesture = {
      pointerId: event.pointerId,
      startValues,
      grip: isOnThumb ? pointer : undefined,
      thumb: isOnBoth ? undefined : nearest,
      touch: event.pointerType === 'touch' ? { x: event.clientX, y: event.clientY } : undefined,
    };
    // Capturing a pointer that a script made up would throw.
    if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(event.pointerId);
    if (this.#gesture.touch) return;
    this.#slider.grab(nearest);
    this.follow(event);
  };

  readonly follow = (event: PointerEvent): void => {
    const gesture = this.#gesture;
    if (!gesture || gesture.pointerId !== event.pointerId) return;
    const { grip, startValues, touch } = gesture;
    if (touch && event.type === 'pointermove' && !isSideways(touch, event)) return;
    gesture.touch = undefined;
    const [scale, pointer] = [this.#slider.scale(), fractionAt(event)];
    // Of two thumbs in one place, the one that is free to go this way moves.
    const thumb = gesture.thumb ?? (pointer < grip! ? 0 : 1);
    const start = startValues[thumb]!;
    const fraction = grip === undefined ? pointer : scale.fractionOf(start) + pointer - grip;
    const value = pointer === grip ? start : scale.valueAt(fraction);
    if (gesture.thumb === undefined && value === start) return;
    gesture.thumb = thumb;
    this.#slider.grab(thumb);
    this.#slider.move(thumb, value);
  };

  readonly finish = (event: PointerEvent): void => {
    const gesture = this.#gesture;
    if (!gesture || gesture.pointerId !== event.pointerId) return;
    if (event.type === 'pointerup' && event.pointerType === 'touch') this.follow(event);
    this.#gesture = undefined;
    if (String(this.#slider.values()) !== String(gesture.startValues)) this.#slider.drop();
  };

  /** The browser has taken the gesture, to scroll or zoom. */
  readonly cancel = (event: PointerEvent): void => {
    const gesture = this.#gesture;
    if (gesture?.pointerId !== event.pointerId) return;
    this.#gesture = undefined;
    const { thumb, startValues } = gesture;
    if (thumb !== undefined) this.#slider.move(thumb, startValues[thumb]!);
  };

  /** Ends a drag without a word, when the slider can no longer hear of its end. */
  abandon(): void {
    this.#gesture = undefined;
  }
}

function isSideways(from: { x: number; y: number }, to: PointerEvent): boolean {
  return Math.abs(to.clientX - from.x) > Math.abs(to.clientY - from.y);
}

function pathOf({ currentTarget }: PointerEvent): Element {
  return (currentTarget as Element).querySelector('.path')!;
}

/** Where the pointer is along the thumbs' path: 0 at the minimum and 1 at the maximum. */
function fractionAt(event: PointerEvent): number {
  const [path, { clientX }] = [pathOf(event), event];
  const { left, right, width } = path.getBoundingClientRect();
  return (path.matches(':dir(rtl)') ? right - clientX : clientX - left) / (width || 1);
}
