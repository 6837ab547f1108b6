import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { encode } from "uqr";
import { plural } from "../../shared/format";
import { Result } from "../../shared/Result";
import { homeAddress } from "../../shared/savedCopy";
import { loads } from "../../worker/client";
import { useReport } from "../../worker/useReport";
import { comparedOptions, optionById, type Planner } from "../planner";

/** What the largest QR code holds. */
const MOST_QR_BYTES = 2953;

function QrCode({ text }: { text: string }): JSX.Element {
  const { size, data } = useMemo(() => encode(text, { ecc: "L", border: 4 }), [text]);
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  // Scanners expect dark on light, whatever the theme.
  return (
    <svg
      class="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="The link as a QR code"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join("")} fill="#000" shape-rendering="crispEdges" />
    </svg>
  );
}

function Link({ address }: { address: string }): JSX.Element {
  const [status, setStatus] = useState("");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(address);
      setStatus("Copied.");
    } catch {
      setStatus("Select the link and copy it.");
    }
  };
  return (
    <>
      {address.length <= MOST_QR_BYTES ? (
        <QrCode text={address} />
      ) : (
        <p class="note">
          This link is too long for a QR code. Compare fewer options to shorten it.
        </p>
      )}
      <input
        type="text"
        readOnly
        aria-label="Link"
        value={address}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <div class="actions">
        <button type="button" class="primary" onClick={copy}>
          Copy link
        </button>
        <span role="status">{status}</span>
      </div>
    </>
  );
}

export function ShareLink({ state }: { state: Planner }): JSX.Element {
  const shown = optionById(state, state.shown);
  const options = [...new Set([...comparedOptions(state), shown])];
  const seasons = options.map((option) => option.season);
  const answer = useReport("season-link", { seasons, shown: options.indexOf(shown) });
  const base = homeAddress ?? location.href.split("#")[0];
  return (
    <>
      <p>
        The link holds {plural(options.length, "option")}: this one, the baseline and any that you
        are comparing. Nothing is uploaded.
      </p>
      {!homeAddress && (
        <p class="callout warning">
          This page was opened from a file, so the link works only on this device. Send a season
          file or an offline copy instead.
        </p>
      )}
      {loads.value.length > 0 && (
        <p class="callout warning">
          The data that you loaded is not in the link. The receiver is told if that changes their
          numbers.
        </p>
      )}
      <Result answer={answer}>{({ code }) => <Link address={`${base}#season/${code}`} />}</Result>
    </>
  );
}
