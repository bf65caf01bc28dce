const CAPACITY = 100;

/** Keeps the answers of a pure function. It starts afresh when full, as a server is sent anything. */
export function remember<Key, Answer>(compute: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined) {
      if (answers.size >= CAPACITY) answers.clear();
      answers.set(key, (answer = compute(key)));
    }
    return answer;
  };
}
