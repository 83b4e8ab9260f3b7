import { useEffect, useState } from 'react';
import { problemsOf } from '../../model/problem.ts';

export interface Answer<Result> {
  readonly result?: Result;
  readonly error?: string;
}

/** The answer to the latest question, which is put after `delay` milliseconds without a newer one. */
export function useAnswer<Result>(ask: () => Promise<Result>, delay = 0): Answer<Result> {
  const [answer, setAnswer] = useState<Answer<Result>>({});
  useEffect(() => {
    let isLatest = true;
    const timer = setTimeout(async () => {
      const next = await ask().then(
        (result) => ({ result }),
        (thrown) => ({ error: problemsOf(thrown)[0]?.message }),
      );
      if (isLatest) setAnswer(next);
    }, delay);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [ask, delay]);
  return answer;
}
