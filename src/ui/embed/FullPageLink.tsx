import { writeLink } from "../../formats/link";
import { useLab } from "../lab";

export function FullPageLink() {
  const lab = useLab();
  return (
    <a
      className="full-page-link"
      href={location.pathname + location.hash}
      target="_blank"
      rel="noreferrer"
      onClick={({ currentTarget }) =>
        (currentTarget.href = location.pathname + writeLink(lab.router.ownDocument()))
      }
    >
      Open in Fejér Lab
    </a>
  );
}
