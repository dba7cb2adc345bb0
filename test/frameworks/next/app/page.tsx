import Link from 'next/link';
import { ResonanceField, ResonanceProject } from 'resonance-field/react';
import { Bound } from './bound';

export default function Home() {
  return (
    <main>
      <Bound />
      <ResonanceField id="linked" fit headStart={15} style={{ height: 300 }}>
        <ResonanceProject weight={10} at="50% 50%">
          <Link href="/atlas">Atlas</Link>
        </ResonanceProject>
      </ResonanceField>
      <Link id="edit" href="/?edit">
        Edit
      </Link>
    </main>
  );
}
