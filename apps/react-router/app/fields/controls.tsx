import { type Control, type ControlProps, type Controls, wholeField } from 'formglot/react';
import { useState } from 'react';
import { Amount, isAmount } from './amount';
import { Choice } from './choice';
import { Day, isDay } from './day';
import { Text } from './text';

/** A text box until the script is there. It stays one if it then holds text that the control could not show. */
function onceHydrated(Rich: Control, shows: (value: string) => boolean): Control {
  function Hydrated(props: ControlProps) {
    const [canShow] = useState(() => !props.value || shows(`${props.value}`));
    return canShow ? <Rich {...props} /> : <Text {...props} />;
  }
  return (props) => (props.isHydrated ? <Hydrated {...props} /> : <Text {...props} />);
}

export const controls: Controls = {
  text: wholeField(Text),
  select: wholeField(Choice),
  date: wholeField(onceHydrated(Day, isDay)),
  money: wholeField(onceHydrated(Amount, isAmount)),
};
