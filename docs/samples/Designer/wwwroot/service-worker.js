// While the page is being developed, nothing is cached. Publishing puts service-worker.published.js here.
