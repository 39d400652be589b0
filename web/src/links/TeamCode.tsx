import "./links.css";
import { QrCode } from "./QrCode";
import { useLinks } from "./useLinks";

/**
 * The QR code of a team's link, for its sheet. Nothing where the link is revoked, or no phone could reach it.
 * @param mission Its id, which is empty in a report.
 */
export function TeamCode({ mission, team }: { mission?: string; team: string }) {
  const { load, address, urlOf } = useLinks(mission);
  const key = load.value?.links.find((link) => link.team === team)?.key;
  if (!key || !address || load.isStale) return null;
  return (
    <figure class="team-code">
      <QrCode text={urlOf(key)} label={`QR code of the page for ${team}`} />
      <figcaption>Scan to report by phone</figcaption>
    </figure>
  );
}
