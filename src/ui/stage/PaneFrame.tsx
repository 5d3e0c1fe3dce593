import { memo, useCallback, useState, type ReactNode } from "react";
import { fittingRemark } from "../../figures/heading";
import { spoken } from "../../plot/markup";
import { enlarge } from "../../state/arranging";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { Menu } from "../common/Menu";
import { useLab } from "../lab";
import { PaneChoices } from "./PaneChoices";

/** Where a pane stands on the stage. */
export interface PanePlace {
  id: string;
  leads: boolean;
  /** Whether it is the first figure, which follows a drag at every frame. The map may lead instead. */
  prompt: boolean;
  /** Null where it has the stage to itself anyway. */
  sizing: "usual" | "enlarged" | null;
}

interface HeadProps extends PanePlace {
  /** Both are in the page's markup. */
  title: string;
  remark: string;
}

const PaneButtons = memo(function PaneButtons({ id, sizing }: Pick<PanePlace, "id" | "sizing">) {
  const lab = useLab();
  const enlarged = sizing === "enlarged";
  return (
    <>
      <Menu label="Change this pane" icon="down">
        <PaneChoices id={id} />
      </Menu>
      {sizing && (
        <IconButton
          name={enlarged ? "shrink" : "enlarge"}
          label={enlarged ? "Show all panes" : "Fill the stage"}
          onClick={() => enlarge(lab, enlarged ? null : id)}
        />
      )}
    </>
  );
});

/** The width of the element that is given the ref, in its own ems. */
function useEms() {
  const [ems, setEms] = useState(Infinity);
  const ref = useCallback((element: HTMLElement | null) => {
    if (!element) return;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setEms(contentRect.width / parseFloat(getComputedStyle(element).fontSize)),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ems, ref] as const;
}

/** A pane's heading and buttons round its content. `tools` are its own controls. */
export function PaneFrame({
  id,
  leads,
  sizing,
  title,
  remark,
  tools,
  children,
}: HeadProps & { tools?: ReactNode; children: ReactNode }) {
  const lab = useLab();
  const [ems, ref] = useEms();
  return (
    <figure className={`pane ${leads ? "leading" : ""}`} aria-label={spoken(title)} data-pane={id}>
      <figcaption>
        <p ref={ref} title={spoken(remark)}>
          <strong>
            <MathText>{title}</MathText>.{" "}
          </strong>
          <MathText>{fittingRemark(title, remark, ems)}</MathText>
        </p>
        <div className="pane-tools">
          {tools}
          {lab.offers("views") && <PaneButtons id={id} sizing={sizing} />}
        </div>
      </figcaption>
      {children}
    </figure>
  );
}
