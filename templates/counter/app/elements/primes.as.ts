// A *.as.ts file is AssemblyScript: importing it compiles it to WebAssembly.

export function isPrime(number: i32): bool {
  for (let divisor = 2; divisor <= number / divisor; divisor++) {
    if (number % divisor === 0) return false;
  }
  return number > 1;
}

export function primeAfter(number: i32): i32 {
  let candidate = number + 1;
  while (!isPrime(candidate)) candidate++;
  return candidate;
}
