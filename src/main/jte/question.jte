@param nerode.grading.Task task
@if(!task.statement().isEmpty())
  <p class="statement">${task.statement()}</p>
@endif
<p class="quiet">Asks for ${task.asksFor()}.</p>
@if(!task.keyText().isEmpty())
  <figure><figcaption>Key</figcaption><pre>${task.keyText()}</pre></figure>
@endif
