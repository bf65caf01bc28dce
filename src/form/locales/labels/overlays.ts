export const overlays = {
  notification: 'Notification',
};
