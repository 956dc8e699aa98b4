// Plotly's core with only the traces in use. Import this file dynamically: it is most of the site's weight.
import Plotly from 'plotly.js/lib/core';

export default Plotly;
