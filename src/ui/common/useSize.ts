import { useCallback, useState } from "react";
import type { Size } from "../../plot/viewport";

/** The size of the element that is given the ref; null while it has none. */
export function useSize(): [Size | null, (element: Element | null) => void] {
  const [size, setSize] = useState<Size | null>(null);
  const ref = useCallback((element: Element | null) => {
    if (!element) return;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize((old) =>
        width < 20 || height < 20
          ? null
          : old?.width === width && old.height === height
            ? old
            : { width, height },
      );
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [size, ref];
}
