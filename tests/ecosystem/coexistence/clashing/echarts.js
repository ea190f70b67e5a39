import { init } from 'echarts'

export function run(stock) {
  const chart = init(document.querySelector('div'))
  const source = stock._pick(n => n > 0)._entries()
  chart.setOption({ dataset: { source }, xAxis: { type: 'category' }, yAxis: {}, series: [{ type: 'bar' }] })
  const data = chart.getModel().getSeriesByIndex(0).getData()
  return Object.fromEntries(source.map((_, index) => [data.getName(index), data.getValues(index)[1]]))
}
