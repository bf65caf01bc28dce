/** A picture that needs no network. */
export const landscape = `data:image/svg+xml,${encodeURIComponent(`
  <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 200" width="400" height="200">
    <linearGradient id="sky" x2="0" y2="1"><stop stop-color="#8f8cff"/><stop offset=".8" stop-color="#ffd9c0"/></linearGradient>
    <path fill="url(#sky)" d="M0 0h400v200H0z"/>
    <circle cx="235" cy="95" r="26" fill="#fff6e5"/>
    <path fill="#6f66d9" d="M0 135 90 85l85 50 70-22 155 37v50H0z"/>
    <path fill="#37318f" d="M0 170q110-45 210-8t190-22v60H0z"/>
  </svg>`)}`;
