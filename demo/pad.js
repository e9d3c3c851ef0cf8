const pad = document.querySelector('#pad');

function show({ pointerType, pointerId, offsetX, offsetY }) {
  const isCaptured = pad.hasPointerCapture(pointerId);
  const place = `${Math.round(offsetX)}, ${Math.round(offsetY)}`;
  pad.value = `${pointerType} at ${place}: ${isCaptured ? 'captured' : 'free'}`;
  pad.classList.toggle('captured', isCaptured);
}

pad.onpointerdown = ({ pointerId }) => pad.setPointerCapture(pointerId);
pad.onpointermove = pad.ongotpointercapture = pad.onlostpointercapture = show;
