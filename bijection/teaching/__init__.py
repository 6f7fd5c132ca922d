"""The proof, told step by step: as text, and as two web pages.

The *lesson* is a fixed course that does its own mathematics in the browser. The page of a *subject* shows the proof of
one identity, which Python has worked out. Read the modules in this order:

    story.py      one pair's way through the proof, as text
    page_data.py  what Python works out for the page of a subject
    pages.py      joins the files of page/ into one HTML file

Both pages use the files at the top of page/:

    frame.html   the head, and the places for a page's style, body and scripts
    credit.html  the source of the proof
    base.css     colours, type and controls
    elements.js  making elements; keys, downloads and the address bar
    shapes.js    the geometry of edges, cells and tiles

Each page has a folder with its body.html, its style.css and its scripts. In page/subject/:

    state.js    what is being shown
    drawing.js  what can be drawn on the graph
    steps.js    what each step shows and says
    stage.js    the large figure
    panels.js   everything round it
    main.js     the controls

In page/lesson/:

    mathematics.js  matchings, H and the swap
    regions.js      regions of squares or triangles
    drawing.js      what can be drawn on a region
    gestures.js     dragging, by mouse and by touch, and keeping what was pressed in view
    controls.js     what the student can press
    figures.js      the figures that several chapters use
    proof.js        the whole proof, which the student puts together; proof.css lays it out, also for print
    arctic.js       large random tilings of the Aztec diamond
    1-tilings.js    the first chapter, and so on up to 9-sandbox.js
    painting.js     the region that the student paints in the sandbox
    progress.js     keeping the student's work across a reload
    main.js         turning the pages

The styles of chapters 7 and 8 are in applications.css.
"""
