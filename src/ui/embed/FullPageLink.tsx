import { writeLink } from "../../formats/link";
import { fragmentOf } from "../../state/route";
import { useLab } from "../lab";

export function FullPageLink() {
  const lab = useLab();
  const fragment = () =>
    fragmentOf(lab.router.getState().route) ?? writeLink(lab.router.ownDocument());
  return (
    <a
      className="full-page-link"
      href={location.pathname + location.hash}
      target="_blank"
      rel="noreferrer"
      onClick={({ currentTarget }) => (currentTarget.href = location.pathname + fragment())}
    >
      Open in Fejér Lab
    </a>
  );
}
