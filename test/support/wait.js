const LONGEST_WAIT_MS = 60_000;

/** Resolves to the first truthy answer of `check`, which is asked again and again. */
export async function until(check, failure = () => `This never came true: ${check}`) {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  for (;;) {
    const answer = await check();
    if (answer) return answer;
    if (Date.now() > deadline) throw new Error(failure());
    await new Promise((resume) => setTimeout(resume, 25));
  }
}
