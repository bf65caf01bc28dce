/** Whether a field's value is what `equals` asks for. Without that, whether it is filled or ticked. */
export function meets(value: unknown, equals: unknown): boolean {
  if (equals == null) return value !== false && String(value ?? '').trim() !== '';
  const wanted = String(equals).split('|');
  return [value ?? ''].flat().some((entry) => wanted.includes(String(entry)));
}
