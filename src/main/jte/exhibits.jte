@import nerode.report.Exhibit
@param java.util.List<Exhibit> exhibits
@for(Exhibit exhibit : exhibits)
  <figure>
    <figcaption>${nerode.text.Printable.line(exhibit.file())}</figcaption>
    @if(!exhibit.picture().isEmpty())
      <img src="${exhibit.picture()}" alt="The picture that was handed in" loading="lazy">
    @elseif(!exhibit.document().isEmpty())
      <a href="${exhibit.document()}" download="answer.pdf">Open the PDF</a>
    @elseif(!exhibit.text().isEmpty())
      <pre tabindex="0">${exhibit.text()}</pre>
    @endif
  </figure>
@endfor
