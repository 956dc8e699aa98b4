// A Vite plugin that leaves out the parts of Plotly's core that no figure uses. Plotly looks up components by name and
// skips missing methods, so a stub needs only the component's name and the few functions that Plotly imports directly.

const component = (name, methods = '') => `{ moduleType: 'component', name: '${name}', ${methods} }`;
/** A stub for a component whose list Plotly reads from the layout even when the list is empty. */
const listed = (name, methods = '') =>
  component(name, `supplyLayoutDefaults(given, full) { full.${name} = []; }, ${methods}`);

/** The replacement export of each omitted file, by its path in plotly.js/src. */
const LEFT_OUT = {
  'components/errorbars/index.js': component('errorbars'),
  'components/grid/index.js': component('grid'),
  'components/images/index.js': listed('images'),
  'components/modebar/index.js': component(
    'modebar',
    "supplyLayoutDefaults: require('./defaults'), manage() {}",
  ),
  'components/rangeselector/index.js': component('rangeselector'),
  'components/rangeslider/index.js': component('rangeslider'),
  'components/selections/index.js': listed('selections', 'clearOutline() {}'),
  'components/shapes/index.js': listed('shapes'),
  'components/shapes/draw.js': '{}',
  'components/sliders/index.js': listed('sliders'),
  'components/updatemenus/index.js': listed('updatemenus'),
  'fonts/ploticon.js': '{}',
  'plot_api/template_api.js': '{}',
  'plot_api/validate.js': '{}',
};

const pathInPlotly = (id) => id.split('/plotly.js/src/')[1];

export function slimPlotly() {
  const replaced = new Set();
  function load(id) {
    const path = pathInPlotly(id.replaceAll('\\', '/'));
    if (!(path in LEFT_OUT)) return null;
    replaced.add(path);
    return `module.exports = ${LEFT_OUT[path]};`;
  }
  return {
    name: 'slim-plotly',
    load,
    // The development server bundles dependencies separately, so it needs the same replacements.
    config: () => ({ optimizeDeps: { rolldownOptions: { plugins: [{ name: 'slim-plotly', load }] } } }),
    generateBundle() {
      const missed = Object.keys(LEFT_OUT).filter((path) => !replaced.has(path));
      if (missed.length > 0) this.error(`Plotly no longer has ${missed.join(', ')}.`);
    },
  };
}
