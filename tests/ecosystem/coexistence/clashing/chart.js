import Chart from 'chart.js/auto'

export function run(stock) {
  const left = stock._pick(n => n > 0)
  const data = { labels: Object.keys(left), datasets: [{ data: left._values() }] }
  const chart = new Chart(document.querySelector('canvas'), { type: 'bar', data, options: { animation: false } })
  const bars = chart.getDatasetMeta(0).data
  return Object.fromEntries(
    bars.map((bar, index) => [data.labels[index], Math.round(chart.scales.y.getValueForPixel(bar.y))]),
  )
}
