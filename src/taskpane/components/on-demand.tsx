import { lazy, Suspense, useState, type ComponentType } from "react";
import { ErrorBoundary } from "./error-boundary";
import { Busy } from "./notice";

/** A component whose code is fetched when it is first shown. A failed fetch can be tried again. */
export function onDemand<Props extends object>(
  subject: string,
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  // React keeps a lazy component's failure for good, so another try needs a new one.
  const attempt = () => lazy(async () => ({ default: await load() })) as unknown as ComponentType<Props>;
  let latest = attempt();
  return function OnDemand(props: Props) {
    const [Loaded, setLoaded] = useState(() => latest);
    const retry = () => {
      latest = attempt();
      setLoaded(() => latest);
    };
    return (
      <ErrorBoundary subject={subject} onRetry={retry}>
        <Suspense fallback={<Busy label="Loading" />}>
          <Loaded {...props} />
        </Suspense>
      </ErrorBoundary>
    );
  };
}
