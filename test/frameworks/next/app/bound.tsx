'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { ResonanceField, ResonanceProject } from 'resonance-field/react';
import { PROJECTS } from '../projects';
import { route } from '../route';

export function Bound() {
  const [speed, setSpeed] = useState(0.5);
  const [paused, setPaused] = useState(false);
  const [names, setNames] = useState(['One', 'Two']);
  const router = useRouter();

  return (
    <>
      <ResonanceField
        order="listed"
        projects={[...PROJECTS]}
        speed={speed}
        paused={paused}
        onNodeOpen={(event) => route(event, router.push)}
      />
      <ResonanceField className="tagged" fadeBase={30} id={speed < 1 ? 'slow' : undefined}>
        {names.map((name) => (
          <ResonanceProject key={name} name={name} weight={8} id={speed < 1 ? name : undefined} />
        ))}
        <resonance-project name="Hidden" hidden />
      </ResonanceField>
      <button id="faster" onClick={() => setSpeed(1)} />
      <button id="toggle" onClick={() => setPaused(!paused)} />
      <button id="change" onClick={() => setNames(['Two', 'Three'])} />
    </>
  );
}
