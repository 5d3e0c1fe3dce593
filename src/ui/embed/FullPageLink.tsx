import { writeLink } from "../../formats/link";
import { ownDocument } from "../../state/tour";

export const FullPageLink = () => (
  <a
    className="full-page-link"
    href={location.pathname + location.hash}
    target="_blank"
    rel="noreferrer"
    onClick={({ currentTarget }) =>
      (currentTarget.href = location.pathname + writeLink(ownDocument()))
    }
  >
    Open in Fejér Lab
  </a>
);
