// The forms of docs/guides/ui-kit.md and edit-forms.md, rendered in the browser alone. Their tests play the API.
import { useEffect, useState } from 'react';
import { EditMember } from '../edit-member';
import { NewMember } from '../new-member';
import type { Route } from './+types/member';

export const clientLoader = () => null;

export const HydrateFallback = () => null;

export default function MemberPage({ params: { id } }: Route.ComponentProps) {
  return id === 'new' ? <NewMember /> : <LoadedMember key={id} id={id} />;
}

function LoadedMember({ id }: { id: string }) {
  const [member, setMember] = useState();
  useEffect(() => {
    fetch(`/api/members/${id}`)
      .then((response) => response.json())
      .then(setMember);
  }, [id]);
  return <EditMember member={member} />;
}
