import { lastShown } from "../../figures/keptBack";
import { numeral, tuple } from "../../math/numerals";
import { clamp, range } from "../../math/vector";
import { isPapersMethod } from "../../methods/start";
import { stepAt } from "../../solver/run";
import { MathText } from "../common/MathText";
import { useLab, useMoment } from "../lab";

const ROWS = 7;

export function IterateTable() {
  const lab = useLab();
  const moment = useMoment();
  if (!moment) return null;
  const { run, step } = moment;
  const rows = Math.min(ROWS, lastShown(moment) + 1);
  const first = clamp(step.n - (ROWS >> 1), 0, lastShown(moment) + 1 - rows);
  return (
    <div className="scrolls" role="group" aria-label="Iterates" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {["$n$", "$x_n$", "$v*_n$", isPapersMethod(run) ? "$σ_n$" : "residual"].map(
              (heading) => (
                <th key={heading} scope="col">
                  <MathText>{heading}</MathText>
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {range(rows, first).map((n, row) => {
            const { x, v, sigma } = stepAt(run, n);
            return (
              <tr key={row} aria-current={n === step.n ? "step" : undefined}>
                <th scope="row">
                  <button
                    className="link"
                    aria-label={`Go to step ${n}`}
                    onClick={() => lab.player.goTo(n)}
                  >
                    {n}
                  </button>
                </th>
                <td>{tuple(x)}</td>
                <td>{tuple(v)}</td>
                <td>{numeral(sigma, 2)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
