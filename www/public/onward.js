// Leads from a page in share/ to the place that it stands for. The language, if one is named, goes along.
const onward = new URL(document.getElementById('onward')?.getAttribute('href') ?? '', location.href);
onward.search = location.search;
location.replace(onward);
