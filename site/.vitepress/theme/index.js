import theme from 'vitepress/theme-without-fonts'
import './manual.css'
import './speed-chart.css'

export default theme
