// A *.as.ts file is AssemblyScript. It runs as WebAssembly, in the browser and on the server.

/** Whether the last of 13 digits is the right check digit for the others. */
export function hasCheckDigit(digits: string): bool {
  let sum = 0;
  for (let at = 0; at < digits.length; at++) {
    sum += (digits.charCodeAt(at) - 48) * (at % 2 === 0 ? 1 : 3);
  }
  return digits.length === 13 && sum % 10 === 0;
}
